// Weights for formats that have no exponents. Each text reads back as the same number.
#pragma once

#include <string>

namespace zipwood::exporting {

// "0.00001", "1.0"
std::string decimalText(double weight);

// "1 / 3" if small whole numbers give the weight, and otherwise its digits over a power of ten.
std::string fractionText(double weight);

}  // namespace zipwood::exporting
