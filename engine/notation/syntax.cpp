// The grammar of a rule line, in Spirit X3 over lexemes. No rule refers to itself: ITG brackets are read as a flat list
// and matched later, so the depth of the stack does not depend on the text.
#include "notation/syntax.hpp"

#include <boost/spirit/home/x3/core.hpp>
#include <boost/spirit/home/x3/nonterminal/rule.hpp>
#include <boost/spirit/home/x3/operator.hpp>
#include <initializer_list>

#include "core/budget.hpp"

namespace zipwood::notation {
namespace {

namespace x3 = boost::spirit::x3;

constexpr std::uint32_t setOf(std::initializer_list<Kind> kinds) {
  std::uint32_t set = 0;
  for (const Kind kind : kinds) set |= 1U << static_cast<unsigned>(kind);
  return set;
}

// One lexeme of a set of kinds.
struct One : x3::parser<One> {
  using attribute_type = Symbol;
  static constexpr bool has_attribute = true;

  constexpr explicit One(std::uint32_t set, bool (*test)(const Lexeme&) = nullptr) : kinds(set), passes(test) {}

  template <class Context, class RuleContext, class Attribute>
  bool parse(Symbol& first, const Symbol& last, const Context&, RuleContext&, Attribute& attribute) const {
    spend();
    if (first == last || (kinds & setOf({first->kind})) == 0 || (passes != nullptr && !passes(*first))) return false;
    attribute = first++;
    return true;
  }

  std::uint32_t kinds;
  bool (*passes)(const Lexeme&);
};

// Ends the parse of the line with a Mismatch.
struct Fail : x3::parser<Fail> {
  using attribute_type = x3::unused_type;
  static constexpr bool has_attribute = false;

  constexpr explicit Fail(Expected what) : expected(what) {}

  template <class... Unused>
  bool parse(Symbol& first, const Unused&...) const {
    throw Mismatch{expected, first};
  }

  Expected expected;
};

template <class... Kinds>
constexpr One one(Kinds... kinds) {
  return One(setOf({kinds...}));
}

template <class Parser>
constexpr auto must(Parser parser, Expected expected) {
  return parser | Fail(expected);
}

// A parser whose actions build a Node.
template <class Node, class Parser>
constexpr auto node(Parser parser) {
  return x3::rule<Node, Node>{""} = parser;
}

template <class Member>
constexpr auto set(Member member) {
  return [member](auto& context) { x3::_val(context).*member = x3::_attr(context); };
}

template <class Member>
constexpr auto add(Member member) {
  return [member](auto& context) { (x3::_val(context).*member).push_back(std::move(x3::_attr(context))); };
}

constexpr One kBare = one(Kind::Bare);
constexpr One kWord = one(Kind::Bare, Kind::Quoted, Kind::LateArrow);
constexpr One kWordOrEmpty = one(Kind::Bare, Kind::Quoted, Kind::LateArrow, Kind::Empty);
constexpr One kOpen = one(Kind::OpenRound);
constexpr One kClose = one(Kind::CloseRound);
constexpr One kComma = one(Kind::Comma);
constexpr One kSemicolon = one(Kind::Semicolon);
constexpr One kArrow = one(Kind::Arrow);
constexpr One kFiller = one(Kind::Comma, Kind::Empty);
constexpr One kAttachedOpen(setOf({Kind::OpenRound}), [](const Lexeme& open) { return open.attached; });
constexpr One kAttachedComma(setOf({Kind::Comma}), [](const Lexeme& comma) { return comma.attached; });
constexpr One kIn(setOf({Kind::Bare}), [](const Lexeme& word) { return word.text == "in" || word.text == "∈"; });
constexpr One kName(kWordOrEmpty.kinds, [](const Lexeme& word) { return !word.text.empty(); });
constexpr auto kNothingMore = &one(Kind::Weight, Kind::End);

// mod(2,7)
constexpr auto kElement = node<Term>(&(kWord | (kName >> kAttachedOpen)) >> kName[set(&Term::name)] >>
                                     -(kOpen >> must(kName[add(&Term::arguments)], Expected::Argument) % kComma >>
                                       must(kClose[set(&Term::close)], Expected::CloseElement)));

// (E, X)
template <class Member>
constexpr auto variables(Member member) {
  return kOpen >> must(kBare[add(member)], Expected::Variable) % kComma;
}

// A(x, y; z)
constexpr auto kChild =
    node<Term>(kBare[set(&Term::name)] >> must(variables(&Term::arguments), Expected::ChildArguments) >>
               -(kSemicolon >> must(kBare[add(&Term::outputs)], Expected::Variable) % kComma) >>
               must(kClose[set(&Term::close)], Expected::CloseChild));

// NP(X), saw@E, the
constexpr auto kCall = &(kBare >> kOpen) >> kBare[set(&Term::name)] >> variables(&Term::arguments) >>
                       must(kClose[set(&Term::close)], Expected::CloseChild);
constexpr auto kItem = node<Term>(
    kCall | (kWord[set(&Term::name)] >> -(one(Kind::At) >> must(kBare[add(&Term::arguments)], Expected::Position))));

// (a b)
constexpr auto group(Symbols Pair::*side) {
  return kOpen >> *kWordOrEmpty[add(side)] >> must(kClose, Expected::CloseGroup);
}

// a, a/x, (a b)/(x y)
constexpr auto kPair =
    node<Pair>((kWordOrEmpty[add(&Pair::input)] | (group(&Pair::input) >> must(&one(Kind::Slash), Expected::Slash))) >>
               -(one(Kind::Slash)[set(&Pair::slash)] >>
                 must(kWordOrEmpty[add(&Pair::output)] | group(&Pair::output), Expected::Output)));

constexpr auto kBracket =
    node<Pair>(one(Kind::OpenSquare, Kind::CloseSquare, Kind::OpenAngle, Kind::CloseAngle)[add(&Pair::input)]);

// r := r a
constexpr auto kUpdate = node<Update>(kBare[set(&Update::target)] >> must(one(Kind::Assign), Expected::Assign) >>
                                      *kWordOrEmpty[add(&Update::contents)]);

constexpr auto kArgument =
    node<Symbols>(*kWordOrEmpty[([](auto& context) { x3::_val(context).push_back(x3::_attr(context)); })]);

constexpr auto kHeadName = must(kBare[set(&Head::name)], Expected::Head);
constexpr auto kPlainHead = node<Head>(kHeadName >> must(kArrow, Expected::Arrow));
constexpr auto kPlainOrTupleHead =
    node<Head>(kHeadName >>
               ((kAttachedOpen[set(&Head::open)] >> kArgument[add(&Head::inputs)] % kComma >>
                 -(kSemicolon >> kArgument[add(&Head::outputs)] % kComma) >>
                 must(kClose[set(&Head::close)], Expected::CloseHead) >> must(kArrow | kNothingMore, Expected::Arrow)) |
                must(kArrow, Expected::Arrow)));
constexpr auto kAnalysisHead = node<Head>(
    kHeadName >> -(variables(&Head::arguments) >> must(kClose, Expected::CloseChild)) >> must(kArrow, Expected::Arrow));
constexpr auto kMachineHead =
    node<Head>(kHeadName >> must(kArrow, Expected::Arrow) >> must(kBare[set(&Head::target)], Expected::State) >>
               must(one(Kind::Colon) | kNothingMore, Expected::Colon));
constexpr auto kTransferHead = node<Head>(must(kElement[add(&Head::pattern)], Expected::Element) >>
                                          *(kElement[add(&Head::pattern)] | kFiller) >> must(kArrow, Expected::Arrow));

template <class Parser>
constexpr auto alternative(Parser items) {
  return node<Alternative>(items >> -one(Kind::Weight)[set(&Alternative::weight)] >>
                           must(&one(Kind::Bar, Kind::End), Expected::EndOfAlternative));
}

constexpr auto kPlainBody =
    alternative(*One(~setOf({Kind::Bar, Kind::Weight, Kind::Unclosed, Kind::End}))[add(&Alternative::symbols)]);
constexpr auto kTupleBody = alternative(*(kChild[add(&Alternative::terms)] | kFiller));
constexpr auto kElementBody = alternative(*(kElement[add(&Alternative::terms)] | kFiller));
constexpr auto kTransductionBody = alternative(*(kPair[add(&Alternative::pairs)] | kBracket[add(&Alternative::pairs)]));
constexpr auto kZipperBody =
    alternative(*kPair[add(&Alternative::pairs)] >>
                -(one(Kind::Dots)[set(&Alternative::dots)] >> *kPair[add(&Alternative::rightPairs)]));

constexpr auto kRead = kWord[add(&Alternative::symbols)];
constexpr auto kChoice = &(kBare >> kIn >> kOpen) >> kBare[set(&Alternative::binder)] >> kIn >> kOpen >>
                         must(kRead, Expected::Word) >> *(kRead | kComma) >> must(kClose, Expected::CloseGroup);
constexpr auto kAssignment = one(Kind::OpenBrace) >> *(kUpdate[add(&Alternative::updates)] | kComma | kSemicolon) >>
                             must(one(Kind::CloseBrace)[set(&Alternative::closeBrace)], Expected::CloseBrace);
constexpr auto kSstBody = alternative(must(kChoice | kRead, Expected::Word) >> -kAssignment);

constexpr auto kElements = one(Kind::OpenBrace) >> *(kElement[add(&Alternative::elements)] | kFiller) >>
                           must(one(Kind::CloseBrace), Expected::CloseBrace);
constexpr auto kAnalysisBody =
    alternative(*(kItem[add(&Alternative::terms)] | one(Kind::Empty) | kAttachedComma) >> -kElements);

void requireSides(BlockKind block, bool hasOutputs, Symbol close) {
  if (block == BlockKind::Grammar && hasOutputs) throw Mismatch{Expected::OneSide, close};
  if (block == BlockKind::Transduction && !hasOutputs) throw Mismatch{Expected::TwoSides, close};
}

void parseHead(Symbol& at, Symbol last, BlockKind block, Head& head) {
  if (block == BlockKind::Grammar || block == BlockKind::Transduction) {
    x3::parse(at, last, kPlainOrTupleHead, head);
  } else if (block == BlockKind::Packed) {
    x3::parse(at, last, kPlainHead, head);
  } else if (block == BlockKind::Transfer) {
    x3::parse(at, last, kTransferHead, head);
  } else if (block == BlockKind::Analysis) {
    x3::parse(at, last, kAnalysisHead, head);
  } else {
    x3::parse(at, last, kMachineHead, head);
  }
  if (head.open != nullptr) requireSides(block, !head.outputs.empty(), head.close);
  head.complete = true;
}

Alternative parseAlternative(Symbol& at, Symbol last, BlockKind block, const Head& head) {
  Alternative result{.begin = at};
  if (head.open != nullptr) {
    x3::parse(at, last, kTupleBody, result);
    for (const Term& child : result.terms) requireSides(block, !child.outputs.empty(), child.close);
  } else if (block == BlockKind::Grammar) {
    x3::parse(at, last, kPlainBody, result);
  } else if (block == BlockKind::Transduction) {
    x3::parse(at, last, kTransductionBody, result);
  } else if (block == BlockKind::Sst) {
    x3::parse(at, last, kSstBody, result);
  } else if (block == BlockKind::Zipper || block == BlockKind::Fst) {
    x3::parse(at, last, kZipperBody, result);
  } else if (block == BlockKind::Analysis) {
    x3::parse(at, last, kAnalysisBody, result);
  } else {
    x3::parse(at, last, kElementBody, result);
  }
  result.end = at;
  return result;
}

}  // namespace

std::optional<Mismatch> parseRuleLine(Line& line, BlockKind block, Statement& statement) {
  Symbol at = line.lexemes.data();
  Symbol last = at + line.lexemes.size();
  const std::size_t before = statement.alternatives.size();
  statement.lines.push_back(&line);
  try {
    if (statement.head.complete) {
      ++at;
    } else {
      parseHead(at, last, block, statement.head);
    }
    do {
      statement.alternatives.push_back(parseAlternative(at, last, block, statement.head));
      statement.alternatives.back().line = &line;
    } while ((at++)->kind == Kind::Bar);
    return std::nullopt;
  } catch (const Mismatch& mismatch) {
    statement.alternatives.resize(before);
    return mismatch;
  }
}

}  // namespace zipwood::notation
