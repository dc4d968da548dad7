// The forms that a block can be converted to, and when it cannot.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/document.hpp"
#include "core/errors.hpp"

namespace zipwood {

enum class Form {
  NormalForm,
  Zipper,
  Grammar,
  Transduction,
  Fst,
  Nondeleting,
  UniLexicalized,
  Input,
  Output,
  Inverse,
  Notation
};

// "normal-form"
std::string_view formName(Form form);

// Throws InputError if there is no such form.
Form formNamed(std::string_view name);

// What the block becomes: "Zipper transducer".
std::string formTitle(Form form, const Block& block);

// The forms that are worth offering for a block of this kind, whether or not its rules allow them.
std::vector<Form> formsFor(const Block& block);

// Why the block cannot be converted, if it cannot.
std::optional<InputError> obstacleTo(Form form, const Block& block);

}  // namespace zipwood
