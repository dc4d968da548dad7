// Reads JavaScript values as the engine's plain types. A value of the wrong type is the caller's error, and is named.
#pragma once

#include <emscripten/val.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <vector>

#include "report/json.hpp"

namespace zipwood::bindings {

using emscripten::val;

std::string utf8Of(const val& string);

template <class Value>
Value fromJs(const val& value, const std::string& name) {
  const auto require = [&](bool holds, const char* kind) {
    if (!holds) throw InputError("Expected " + name + " to be " + kind + ".");
  };
  const bool absent = value.isUndefined() || value.isNull();
  if constexpr (report::kIsA<Value, std::optional>) {
    return absent ? Value() : fromJs<typename Value::value_type>(value, name);
  } else if constexpr (std::is_same_v<Value, std::string>) {
    require(value.isString(), "a string");
    return utf8Of(value);
  } else if constexpr (std::is_same_v<Value, bool>) {
    require(value.isTrue() || value.isFalse(), "true or false");
    return value.isTrue();
  } else if constexpr (std::is_floating_point_v<Value>) {
    require(value.isNumber() && value.as<double>() >= 0, "a number that is not negative");
    return value.as<double>();
  } else if constexpr (std::is_integral_v<Value>) {
    const auto number = fromJs<double>(value, name);
    require(number == std::floor(number), "a whole number");
    constexpr Value kMost = std::numeric_limits<Value>::max() / 2;  // leaves room to add
    return number < static_cast<double>(kMost) ? static_cast<Value>(number) : kMost;
  } else if constexpr (report::kIsA<Value, std::vector>) {
    Value items;
    require(absent || value.isArray(), "an array");
    const auto length = absent ? 0 : value["length"].as<unsigned>();
    for (unsigned i = 0; i < length; ++i)
      items.push_back(fromJs<typename Value::value_type>(value[i], "each of " + name));
    return items;
  } else {
    Value object{};
    if (absent) return object;
    require(value.typeOf().as<std::string>() == "object", "an object");
    boost::mp11::mp_for_each<report::MembersOf<Value>>([&](auto member) {
      using Member = std::remove_reference_t<decltype(object.*member.pointer)>;
      const val given = value[member.name];
      if (!given.isUndefined()) object.*member.pointer = fromJs<Member>(given, '`' + std::string(member.name) + '`');
    });
    return object;
  }
}

}  // namespace zipwood::bindings
