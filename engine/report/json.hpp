// Writes plain values as JSON. A struct lists its members with BOOST_DESCRIBE_STRUCT, and they become the keys, less
// any trailing underscore. An empty optional member is left out, and a number that is not finite becomes a string.
#pragma once

#include <boost/describe.hpp>
#include <boost/mp11/algorithm.hpp>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <variant>

#include "core/budget.hpp"

namespace zipwood::report {

template <class Struct>
using MembersOf =
    boost::describe::describe_members<Struct, boost::describe::mod_public | boost::describe::mod_inherited>;

template <class Value, template <class...> class Template>
inline constexpr bool kIsA = false;
template <class... Arguments, template <class...> class Template>
inline constexpr bool kIsA<Template<Arguments...>, Template> = true;

class JsonWriter {
 public:
  template <class Value>
  void write(const Value& value) {
    spend();
    if constexpr (std::is_same_v<Value, bool>) {
      text_ += value ? "true" : "false";
    } else if constexpr (std::is_integral_v<Value>) {
      text_ += std::to_string(value);
    } else if constexpr (std::is_floating_point_v<Value>) {
      writeNumber(value);
    } else if constexpr (std::is_convertible_v<Value, std::string_view>) {
      writeString(value);
    } else if constexpr (kIsA<Value, std::variant>) {
      std::visit([this](const auto& alternative) { this->write(alternative); }, value);
    } else if constexpr (boost::describe::has_describe_members<Value>::value) {
      text_ += '{';
      boost::mp11::mp_for_each<MembersOf<Value>>([&](auto member) { writeMember(member.name, value.*member.pointer); });
      close('}');
    } else {
      text_ += '[';
      for (const auto& item : value) {
        write(item);
        text_ += ',';
      }
      close(']');
    }
  }

  std::string text() && { return std::move(text_); }

 private:
  template <class Value>
  void writeMember(std::string_view name, const Value& value) {
    if constexpr (kIsA<Value, std::optional>) {
      if (value) writeMember(name, *value);
    } else {
      writeKey(name);
      write(value);
      text_ += ',';
    }
  }

  void writeKey(std::string_view name);
  void writeNumber(double number);
  void writeString(std::string_view string);
  void close(char bracket);

  std::string text_;
};

template <class Value>
std::string toJson(const Value& value) {
  JsonWriter writer;
  writer.write(value);
  return std::move(writer).text();
}

}  // namespace zipwood::report
