#include "formats/xml.hpp"

#include <cstdlib>

#include "formats/readers.hpp"
#include "formats/scanner.hpp"
#include "notation/reporter.hpp"

namespace zipwood::formats {
namespace {

using notation::shown;

constexpr auto kName = (kLetter | '_') >> *(kLetter | kDigit | '_' | '-' | '.' | ':');
constexpr auto kAttributes = *(('"' >> *(kAny - '"' - '<') >> '"') | (kAny - '>' - '<' - "/>"));
constexpr auto kComment = "<!--" >> *(kAny - "-->") >> "-->";
// A comment whose dashes a word processor has joined is one of these too.
constexpr auto kDeclaration = '<' >> (x3::lit('?') | '!') >> !x3::lit("--") >> *(kAny - '>') >> '>';

void appendCodePoint(std::string& text, unsigned long c) {
  const unsigned following = c < 0x80 ? 0 : c < 0x800 ? 1 : c < 0x10000 ? 2 : 3;
  constexpr std::array<unsigned, 4> kLeads{0, 0xC0, 0xE0, 0xF0};
  text += static_cast<char>(kLeads[following] | c >> (6 * following));
  for (unsigned i = following; i-- > 0;) text += static_cast<char>(0x80U | (c >> (6 * i) & 0x3FU));
}

std::string decoded(std::string_view entity, const Source& source) {
  constexpr std::array<std::array<std::string_view, 2>, 8> kNamed{{{"lt", "<"},
                                                                   {"gt", ">"},
                                                                   {"amp", "&"},
                                                                   {"quot", "\""},
                                                                   {"apos", "'"},
                                                                   {"nbsp", " "},
                                                                   {"lambda", "λ"},
                                                                   {"epsilon", "ε"}}};
  const std::string name(inner(entity));
  for (const auto& [known, text] : kNamed) {
    if (name == known) return std::string(text);
  }
  const bool hexadecimal = name.starts_with("#x");
  char* rest = nullptr;
  const unsigned long c = std::strtoul(name.c_str() + (hexadecimal ? 2 : 1), &rest, hexadecimal ? 16 : 10);
  if (name[0] != '#' || *rest != '\0' || c == 0 || c > 0x10FFFF || (c >= 0xD800 && c <= 0xDFFF)) {
    source.fail(entity, shown(entity) + " is not an entity of XML.");
  }
  std::string text;
  appendCodePoint(text, c);
  return text;
}

// A character of text, an entity or a CDATA section.
std::optional<std::string> takeText(Scanner& scanner, const Source& source) {
  if (const auto entity = scanner.take('&' >> +(kLetter | kDigit | '#') >> ';')) return decoded(*entity, source);
  if (const auto plain = scanner.take((kAny - '<') >> *(kAny - '<' - '&'))) return std::string(*plain);
  const std::optional<std::string_view> open = scanner.take("<![CDATA[");
  if (!open) return std::nullopt;
  const std::string text(*scanner.take(*(kAny - "]]>")));
  if (!scanner.take("]]>")) source.fail(*open, "This CDATA section is never closed.");
  return text;
}

}  // namespace

bool isXml(std::string_view text) {
  Scanner scanner(text);
  if (scanner.sees(x3::lit("<?xml") | "<!--" | "<!DOCTYPE")) return true;
  // A head of BNF looks like a tag, but no tag follows it.
  return scanner.sees('<' >> kName >> kAttributes >> '>' >> *kSpace >> '<') && contains(text, "</");
}

std::vector<XmlElement> readXml(const Source& source) {
  std::vector<XmlElement> elements;
  std::uint32_t open = kNone;
  std::size_t depth = 0;
  for (Scanner scanner(source.text()); !scanner.done();) {
    const char* const from = scanner.position();
    if (const auto text = takeText(scanner, source)) {
      if (open != kNone) elements[open].text += *text;
      continue;
    }
    if (scanner.take(kComment | kDeclaration)) continue;
    const bool closing = scanner.take('<' >> -x3::lit('/')) == "</";
    const std::optional<std::string_view> name = scanner.take(kName);
    const std::optional<std::string_view> end = name ? scanner.take(kAttributes >> -x3::lit('/') >> '>') : std::nullopt;
    const std::string_view tag = scanner.since(from);
    if (!end) source.fail(tag, "This “<” starts no complete tag or comment. The character itself is written &lt;.");
    if (!closing) {
      elements.push_back({*name, tag, tag, open});
      if (end->ends_with("/>")) continue;
      source.limitNesting(++depth, tag, "element");
      open = sizeOf(elements) - 1;
    } else if (open != kNone && elements[open].name == *name) {
      elements[open].written = through(elements[open].tag, tag);
      open = elements[open].parent;
      --depth;
    } else {
      source.fail(tag, shown(tag) +
                           (open == kNone ? " closes nothing." : " does not close " + shown(elements[open].tag) + "."));
    }
  }
  if (open == kNone) return elements;
  source.fail(elements[open].tag, shown(elements[open].tag) + " is never closed. Is the file cut short?");
}

}  // namespace zipwood::formats
