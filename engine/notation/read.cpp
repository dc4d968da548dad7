// Reading goes a line at a time, so an error costs its line and no more. Lines gather into the draft of a block. What a
// symbol means depends on rules that may come later, so a draft is given its meaning only when the block ends.
#include "notation/read.hpp"

#include <algorithm>
#include <deque>
#include <map>
#include <utility>

#include "core/budget.hpp"
#include "core/typography.hpp"
#include "notation/keywords.hpp"
#include "notation/mistakes.hpp"
#include "notation/read_exercise.hpp"
#include "notation/slips.hpp"

namespace zipwood {
namespace notation {
namespace {

constexpr std::string_view kByteOrderMark = "\xEF\xBB\xBF";

class DocumentReader {
 public:
  Document read(std::string_view text) {
    const std::string_view whole = text;
    Span position{0, 0, 1, 1};
    if (text.starts_with(kByteOrderMark)) {
      text.remove_prefix(kByteOrderMark.size());
      position.from = 1;
    }
    while (!text.empty()) {
      const TextLine taken = takeLine(text);
      Line line{taken.text, position};
      lexLine(line, draft_.kind);
      position.from = line.next = line.span.to + taken.breakWidth();
      ++position.line;
      readLine(std::move(line));
    }
    closeBlock();
    checkTries();
    document_.exercises = exercises_.finish(document_.blocks, whole);
    document_.diagnostics = reporter_.finish();
    return std::move(document_);
  }

 private:
  void readLine(Line fresh) {
    const std::size_t errorsBefore = reporter_.errors();
    const bool blank = fresh.lexemes.size() == 1;
    const std::string_view keyword = blank ? "" : keywordOf(fresh, draft_, reporter_);
    const bool header = kindOf(keyword) || keyword == "exercise";
    if (header || keyword == "try") lexTopLevelLine(fresh);
    if (header) {
      // A misspelt header is no fault of the block that it ends.
      draft_.errorsBefore += reporter_.errors() - errorsBefore;
      closeBlock();
    }
    Line& line = lines_.emplace_back(std::move(fresh));
    if (!keyword.empty()) line.lexemes[0].role = Role::Keyword;
    if (header) {
      openBlock(line, keyword);
    } else if (keyword == "try") {
      if (auto saved = readTry(line, reporter_)) tries_.emplace_back(std::move(*saved), line.lexemes[1]);
      draft_.errorsBefore += reporter_.errors() - errorsBefore;
    } else if (!blank && exercises_.isOpen()) {
      exercises_.read(line);
    } else if (!blank) {
      if (draft_.span.line == 0) draft_.span = line.lexemes[0].span;
      draft_.span.to = line.span.to;
      if (keyword.empty()) {
        readRule(line);
      } else {
        readSetting(line, keyword, draft_, reporter_);
      }
    }
  }

  void readRule(Line& line) {
    const Lexeme& first = line.lexemes[0];
    const auto has = [&](Kind kind) {
      return std::any_of(line.lexemes.begin(), line.lexemes.end(),
                         [kind](const Lexeme& one) { return one.kind == kind; });
    };
    // The rest of an assignment that was broken over lines is the same error again.
    if (std::exchange(braceOpen_, false) && !has(Kind::Arrow) && first.kind != Kind::Bar) {
      braceOpen_ = !has(Kind::CloseBrace);
      return;
    }
    if (first.kind != Kind::Bar) {
      draft_.statements.emplace_back();
    } else if (draft_.statements.empty()) {
      reporter_.error(first.span, "A line that starts with “|” continues the rule above, but there is none.");
      draft_.statements.emplace_back();
      return;
    } else if (!draft_.statements.back().head.complete) {
      return;
    }
    if (const auto mismatch = parseRuleLine(line, draft_.kind, draft_.statements.back())) {
      line.faulty = true;
      braceOpen_ = mismatch->expected == Expected::CloseBrace && mismatch->found->kind == Kind::End;
      reporter_.add(explain(*mismatch, line, draft_.kind));
    }
  }

  void openBlock(Line& line, std::string_view keyword) {
    const std::string name = readHeaderName(line, keyword, reporter_);
    const Span span = spanning(line.lexemes[0].span, line.span);
    if (keyword == "exercise") exercises_.open(name, line);
    draft_ = {kindOf(keyword).value_or(BlockKind::Grammar), name, span, line.lexemes.data(), reporter_.errors()};
  }

  // Names stay distinct even in a document with errors.
  std::string claimName() {
    std::string name = draft_.name;
    if (const std::uint32_t taken = names_.find(name); taken != kNone) {
      std::uint32_t& suffix = lastSuffix_.try_emplace(name, 1).first->second;
      while (names_.find(name) != kNone) name = draft_.name + std::to_string(++suffix);
      reportTakenName(draft_.keyword[1], {"a block", draft_.name, document_.blocks[taken].span.line}, name, reporter_);
    }
    names_.intern(name);
    return name;
  }

  decltype(Block::body) readBody() {
    if (draft_.kind == BlockKind::Sst) return readSst(draft_, reporter_);
    if (draft_.kind == BlockKind::Packed) return readPacked(draft_, reporter_);
    if (draft_.kind == BlockKind::Transfer) return readTransfer(draft_, reporter_);
    if (draft_.kind == BlockKind::Analysis) return readAnalysis(draft_, reporter_);
    return draft_.isMachine() ? readZipper(draft_, reporter_) : readGrammar(draft_, reporter_);
  }

  void closeBlock() {
    const bool hasRule = std::any_of(draft_.statements.begin(), draft_.statements.end(),
                                     [](const Statement& statement) { return statement.head.complete; });
    if (!exercises_.isOpen() && (draft_.keyword != nullptr || draft_.start != nullptr || hasRule)) {
      auto body = readBody();
      warnOfSlips(draft_, reporter_);
      document_.blocks.push_back({draft_.kind, claimName(), std::move(body), draft_.span});
    }
    for (const Line& line : lines_) {
      spend(line.lexemes.size());
      for (const Lexeme& lexeme : line.lexemes) {
        if (lexeme.kind != Kind::End) document_.tokens.push_back({lexeme.span.from, lexeme.span.to, lexeme.role});
      }
      if (!line.comment.empty()) document_.tokens.push_back({line.commentSpan.from, line.span.to, Role::Comment});
    }
    lines_.clear();
    exercises_.close();
    braceOpen_ = false;
  }

  void checkTries() {
    for (auto& [saved, name] : tries_) {
      spend();
      if (names_.find(saved.block) != kNone) {
        document_.tries.push_back(std::move(saved));
      } else {
        Fixes fixes = reporter_.respellings(name, names_.texts());
        if (fixes.empty() && names_.size() == 1) fixes.push_back(replacing(name.span, names_[0]));
        reporter_.error(name.span, "There is no block named " + shown(saved.block) + ".", std::move(fixes));
      }
    }
  }

  Document document_;
  Reporter reporter_;
  ExerciseReader exercises_{reporter_};
  Draft draft_{.name = "G"};
  std::deque<Line> lines_;  // since the last header; the draft points into them
  bool braceOpen_ = false;
  SymbolTable names_;  // numbered as the document's blocks are
  std::map<std::string, std::uint32_t> lastSuffix_;
  std::vector<std::pair<SavedInput, Lexeme>> tries_;
};

}  // namespace
}  // namespace notation

Document readDocument(std::string_view text) { return notation::DocumentReader().read(text); }

}  // namespace zipwood
