// AT&T text, as OpenFst, HFST, foma and lttoolbox print it. A line is an arc, `from to input [output] [cost]`, or a
// final state, `state [cost]`. A line of dashes parts two machines.
#include <algorithm>
#include <array>
#include <cmath>
#include <map>

#include "core/typography.hpp"
#include "formats/builder.hpp"
#include "formats/readers.hpp"
#include "formats/reserved.hpp"
#include "notation/reporter.hpp"

namespace zipwood::formats {
namespace {

using notation::shown;
using Row = std::vector<std::string_view>;

constexpr std::size_t kMostColumns = 5;

bool isSeparator(std::string_view line) {
  return !line.empty() && (line[0] == '-' || !isAscii(line.substr(0, 1))) &&
         asTyped(line).find_first_not_of('-') == std::string::npos;
}

// Whether an empty column, which follows a tab, held something invisible in the original, such as a joiner.
bool hasVanished(std::string_view column, const Source& source) {
  const Span tab = source.spanOf({column.data() - 1, 1});
  return tab.to - tab.from > 1;
}

// Between tabs, foma and lttoolbox write a space as itself. Elsewhere any run of blanks parts two columns.
Row columnsOf(std::string_view line, const Source& source) {
  Row tabbed;
  for (std::size_t from = 0; from <= line.size() && tabbed.size() <= kMostColumns; from += tabbed.back().size() + 1) {
    tabbed.push_back(line.substr(from, line.find('\t', from) - from));
  }
  while (tabbed.size() > 4 && trimmed(tabbed.back()).empty()) tabbed.pop_back();
  if (tabbed.size() < 4 || !isDigits(trimmed(tabbed[0])) || !isDigits(trimmed(tabbed[1]))) return fieldsOf(line);
  for (std::string_view& column : tabbed) {
    if (column == " " || (column.empty() && hasVanished(column, source))) continue;
    column = trimmed(column);
    if (column.empty() || (tabbed.size() == 4 && fieldsOf(column).size() > 1)) return fieldsOf(line);
  }
  return tabbed;
}

// Why a symbol has no counterpart, or nothing if it has one.
std::string_view obstacle(std::string_view symbol) {
  const bool marked = symbol.size() > 4 && symbol.front() == '@' && symbol.back() == '@';
  if (marked && symbol[2] == '.' && contains("PNRDCUE", symbol.substr(1, 1))) {
    return "is a flag diacritic, which cannot be kept. Eliminate the flags before writing the file.";
  }
  if (isAttWildcard(symbol)) {
    return "stands for symbols that the file does not list, so it cannot be kept. Write an arc for each of them.";
  }
  const bool special = marked && (symbol[1] == '_' || symbol[2] == '.' || symbol.starts_with("@PMATCH"));
  return special ? "is a special symbol, which cannot be kept." : "";
}

class MachineReader {
 public:
  MachineReader(Source& source, const std::vector<Row>& rows)
      : source_(source),
        rows_(rows),
        acceptor_(isAcceptor()),
        builder_(source, acceptor_ ? BlockKind::Zipper : BlockKind::Fst, acceptor_ ? 1 : 2) {}

  Block read(std::string name) {
    const NonterminalId first = start();
    // A state that is listed again takes its last cost.
    std::map<NonterminalId, const Row*> finals;
    for (const Row& row : rows_) {
      source_.attempt([&] {
        const NonterminalId from = state(row[0]);
        if (row.size() > 2) return readArc(from, row);
        finals[from] = &row;
      });
    }
    for (const auto& entry : finals) source_.attempt([&] { readFinal(entry.first, *entry.second); });
    noticeNumberedLabels();
    return builder_.finish(std::move(name), first);
  }

 private:
  // Four columns are two symbols, or an acceptor's symbol and cost.
  bool isAcceptor() {
    bool evidence = false;
    const Row* four = nullptr;
    for (const Row& row : rows_) {
      if (row.size() > 4 || (row.size() == 4 && !numberIn(row[3]))) return false;
      evidence = evidence || row.size() == 3 || (row.size() == 4 && contains(row[3], ".") && row[2] != row[3]);
      if (row.size() == 4 && four == nullptr) four = &row;
    }
    if (four != nullptr && evidence) {
      source_.notice((*four)[3], "The machine is read as an acceptor, whose fourth column is a cost.");
    } else if (four != nullptr && !isDigits((*four)[2])) {
      source_.notice((*four)[3], "The fourth column is read as an output symbol. An acceptor's cost is written 1.0.");
    }
    return evidence;
  }

  NonterminalId state(std::string_view text) {
    if (!isDigits(text)) source_.fail(text, shown(text) + " is not a state. In AT&T text, states are numbers.");
    return builder_.nonterminal('q' + std::string(text.substr(std::min(text.find_first_not_of('0'), text.size() - 1))));
  }

  // OpenFst starts at the first line's state, and the tools that write @0@ at state 0.
  NonterminalId start() {
    const std::string_view first = rows_.empty() || !isDigits(rows_[0][0]) ? "0" : rows_[0][0];
    const auto leavesZero = [](const Row& row) { return row[0] == "0"; };
    if (first == "0" || std::none_of(rows_.begin(), rows_.end(), leavesZero)) return state(first);
    const bool zero = contains(through(rows_[0][0], rows_.back().back()), "@0@");
    source_.notice(first, zero ? "The start is state 0, as in HFST and foma."
                               : "The start is state " + std::string(first) + ", which comes first, as in OpenFst.");
    return state(zero ? "0" : first);
  }

  double weightOf(const Row& row, std::size_t column) {
    if (column >= row.size()) return 1;
    const std::optional<double> cost = numberIn(row[column]);
    if (!cost) source_.fail(row[column], shown(row[column]) + " is not a cost, which is a number such as 0.5.");
    const double weight = std::exp(-*cost);
    if (!std::isfinite(weight) || (weight == 0 && std::isfinite(*cost))) {
      source_.fail(row[column], "This cost cannot be kept as a weight: it must lie between -709 and 745.");
    }
    if (weight != 1) source_.notice(row[column], "A cost w is read as the weight e^−w.");
    return weight;
  }

  void appendSymbol(std::string_view symbol, Component& component) {
    constexpr std::array<std::array<std::string_view, 2>, 5> kEscapes{
        {{"@_SPACE_@", "␣"}, {" ", "␣"}, {"@_TAB_@", "⇥"}, {"@_COLON_@", ":"}, {"@_ZERO_@", "0"}}};
    if (isAttEmpty(symbol)) return;
    if (symbol.empty()) return source_.notice(symbol, "An invisible symbol is read as ε, since inputs ignore it too.");
    std::string word;
    for (std::string_view rest = symbol; !rest.empty();) {
      const auto* escape =
          std::find_if(kEscapes.begin(), kEscapes.end(), [&](auto e) { return rest.starts_with(e[0]); });
      const bool plain = escape == kEscapes.end();
      word += plain ? rest.substr(0, 1) : (*escape)[1];
      rest.remove_prefix(plain ? 1 : (*escape)[0].size());
    }
    if (const std::string_view why = obstacle(word); !why.empty()) {
      source_.fail(symbol, shown(symbol) + ' ' + std::string(why));
    }
    if (word != symbol && (contains(word, "␣") || contains(word, "⇥"))) {
      source_.notice(symbol, "Inputs are split at spaces, so a space in a symbol is written ␣, and a tab ⇥.");
    }
    component.push_back(builder_.word(word));
  }

  void readArc(NonterminalId from, const Row& row) {
    const std::string_view written = through(row[0], row.back());
    const NonterminalId to = state(row[1]);
    if (row.size() > kMostColumns) {
      source_.fail(through(row[kMostColumns], row.back()),
                   "An arc has five columns at most: from to input output cost.");
    }
    Rule arc = builder_.emptyRule(from);
    appendSymbol(row[2], arc.components[kInputTape]);
    if (!acceptor_) appendSymbol(row[row.size() > 3 ? 3 : 2], arc.components[kOutputTape]);
    arc.weight = weightOf(row, acceptor_ ? 3 : 4);
    appendChild(arc, to);
    if (const Rule* twin = builder_.twinOf(arc); twin != nullptr && twin->weight != arc.weight) {
      source_.notice(written, "An arc that differs from another only in its cost passes through a state of its own.");
      arc.children[0] = builder_.fresh("via");
      addEmptyArc(arc.children[0], to, 1, written);
    }
    builder_.add(std::move(arc), written);
  }

  void addEmptyArc(NonterminalId from, NonterminalId to, double weight, std::string_view written) {
    Rule arc = builder_.emptyRule(from);
    appendChild(arc, to);
    arc.weight = weight;
    builder_.add(std::move(arc), written);
  }

  void readFinal(NonterminalId id, const Row& row) {
    const std::string_view written = through(row[0], row.back());
    const double weight = weightOf(row, 1);
    // An infinite cost is how OpenFst lists a state that is not final.
    if (weight == 0) return;
    if (weight == 1) return builder_.add(builder_.emptyRule(id), written);
    source_.notice(written, "A final state's cost is put on an empty arc to the new final state “end”.");
    const bool first = builder_.find("end") == kNone;
    addEmptyArc(id, builder_.nonterminal("end"), weight, written);
    if (first) builder_.add(builder_.emptyRule(builder_.nonterminal("end")), written);
  }

  void noticeNumberedLabels() {
    std::string_view zero;
    for (const Row& row : rows_) {
      for (std::size_t column = 2; column < std::min<std::size_t>(row.size(), acceptor_ ? 3 : 4); ++column) {
        if (!isDigits(row[column])) return;
        if (zero.empty() && row[column] == "0") zero = row[column];
      }
    }
    if (zero.empty()) return;
    source_.notice(zero, "The label 0 is read as the word 0. If it is OpenFst's number for ε, write <eps> instead.");
  }

  Source& source_;
  const std::vector<Row>& rows_;
  bool acceptor_;
  Builder builder_;
};

}  // namespace

bool isAttLine(std::string_view line) {
  if (isSeparator(line)) return true;
  if (!isDigits(line.substr(0, 1))) return false;
  const Row row = fieldsOf(line);
  return isDigits(row[0]) && (row.size() == 1 || isDigits(row[1]) || (row.size() == 2 && numberIn(row[1])));
}

std::vector<Block> readAtt(Source& source) {
  std::vector<std::vector<Row>> machines(1);
  for (const std::string_view line : source.lines()) {
    const std::string_view content = trimmed(line);
    if (isSeparator(content)) {
      machines.emplace_back();
      source.notice(content, "The file holds several machines. Each is a block of its own: T1, T2 and so on.");
    } else if (!content.empty() && content[0] != '#') {
      machines.back().push_back(columnsOf(line, source));
    }
  }
  std::vector<Block> blocks;
  for (const std::vector<Row>& rows : machines) {
    const std::string number = machines.size() > 1 ? std::to_string(blocks.size() + 1) : "";
    blocks.push_back(MachineReader(source, rows).read('T' + number));
  }
  return blocks;
}

}  // namespace zipwood::formats
