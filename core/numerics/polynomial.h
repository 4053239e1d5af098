#pragma once

#include <vector>

namespace wattwhen {

/// Its coefficients, from the constant on.
using Polynomial = std::vector<double>;

double value_at(const Polynomial& polynomial, double x) noexcept;

/// Where it turns positive or ceases to be, between two ends. Rising.
std::vector<double> sign_changes(const Polynomial& polynomial, double from, double to);

}  // namespace wattwhen
