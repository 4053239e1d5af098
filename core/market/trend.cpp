#include "market/trend.h"

#include <algorithm>
#include <cmath>
#include <cstddef>

namespace wattwhen {
namespace {

auto first_point_after(const std::vector<Point>& points, double year) noexcept {
  return std::upper_bound(points.begin(), points.end(), year,
                          [](double wanted, const Point& point) { return wanted < point.year; });
}

double along_lines(const std::vector<Point>& points, double year) noexcept {
  const auto after = first_point_after(points, year);
  if (after == points.begin()) return points.front().value;
  if (after == points.end()) return points.back().value;
  const Point& before = *(after - 1);
  return before.value + (after->value - before.value) * (year - before.year) / (after->year - before.year);
}

double integral_of_steps(const std::vector<Point>& steps, double from_year, double to_year,
                         std::size_t& first) noexcept {
  while (first + 1 < steps.size() && steps[first + 1].year <= from_year) ++first;
  double sum = 0;
  for (std::size_t i = first; i < steps.size() && steps[i].year < to_year; ++i) {
    const double end = i + 1 < steps.size() ? std::min(steps[i + 1].year, to_year) : to_year;
    sum += steps[i].value * std::max(0.0, end - std::max(steps[i].year, from_year));
  }
  return sum;
}

}  // namespace

double Schedule::at(double year) const noexcept {
  const auto after = first_point_after(steps, year + kSameMoment);
  return after == steps.begin() ? 0 : (after - 1)->value;
}

double Schedule::integral(double from_year, double to_year) const noexcept {
  std::size_t step = 0;
  return integral(from_year, to_year, step);
}

double Schedule::integral(double from_year, double to_year, std::size_t& step) const noexcept {
  return integral_of_steps(steps, from_year, to_year, step);
}

double Trend::at(double year) const noexcept {
  const double added = surcharge.empty() ? 0 : along_lines(surcharge, year);
  std::size_t step = 0;
  if (kind == Kind::growth) return added + start * std::exp(integral_of_steps(points, 0, year, step));
  if (kind == Kind::points) return added + along_lines(points, year);
  return added + start * std::pow(along_lines(points, year) / along_lines(points, 0), std::log2(1 - learning_rate));
}

}  // namespace wattwhen
