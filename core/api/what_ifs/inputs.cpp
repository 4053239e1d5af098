#include "api/what_ifs/inputs.h"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <utility>

#include "api/market_reader.h"

namespace wattwhen {
namespace {

const std::vector<std::string_view>& input_modes() {
  static const std::vector<std::string_view> names{"set", "scale", "add"};
  return names;
}

}  // namespace

VariedInput::VariedInput(const Field& field, const Experiment& experiment, std::vector<std::string_view> more)
    : mode_(static_cast<Mode>(field["mode"].choice(input_modes(), 0))), whole_(field["whole"].flag()) {
  static_cast<void>(field.json());
  more.insert(more.begin(), {"path", "paths", "mode", "whole", "name"});
  field.allow(more);
  const Field several = field["paths"];
  if (several.present() && field["path"].present()) several.refuse("conflicting_fields", "cannot be given with path");
  const std::vector<Field> paths = several.present() ? several.items(1, 32) : std::vector<Field>{field["path"]};
  for (const Field& path : paths) {
    Pointer pointer = read_pointer(path, path.text(), "unknown_input");
    const Json* found = experiment.value_at(pointer);
    Json value = found != nullptr ? *found : Json();
    if (!value.is_number() && !value.is_null()) path.refuse("unknown_input", "names a field that is not a number");
    if (value.is_null() && mode_ != Mode::set) {
      path.refuse("unknown_input", "names a field that has no value in the base request to scale or add to");
    }
    targets_.push_back({std::move(pointer), path.path(), std::move(value)});
  }
  name_ = (field["name"].present() ? field["name"] : paths[0]).text();
}

void VariedInput::move_to(double value, const std::string& valued_at, Variant& variant) const {
  for (const Target& target : targets_) {
    double moved = value;
    if (mode_ == Mode::scale) moved *= target.base_value.get<double>();
    if (mode_ == Mode::add) moved += target.base_value.get<double>();
    variant.changes.push_back({target.pointer, whole_ ? std::round(moved) : moved, target.named_at, valued_at});
  }
}

Variant VariedInput::alone_at(double value, const std::string& valued_at) const {
  Variant variant{{}, valued_at};
  move_to(value, valued_at, variant);
  return variant;
}

Json VariedInput::describe() const {
  Json json;
  json["name"] = name_;
  for (const Target& target : targets_) json["paths"].push_back(pointer_text(target.pointer));
  json["mode"] = std::string(input_modes()[static_cast<int>(mode_)]);
  json["base_value"] = targets_[0].base_value;
  return json;
}

Json InputRange::describe() const {
  Json json = input.describe();
  json["low"] = low;
  json["high"] = high;
  return json;
}

std::vector<InputRange> read_input_ranges(const Field& inputs, const Experiment& experiment, bool combined,
                                          bool with_likely) {
  std::vector<std::string_view> more{"low", "high"};
  if (with_likely) more.emplace_back("likely");
  std::vector<InputRange> ranges;
  std::vector<Pointer> moved;
  for (const Field& field : inputs.items(1, 64)) {
    VariedInput input(field, experiment, more);
    const double low = field["low"].number(kInputValues);
    const double high = field["high"].number({low, kInputValues.max});
    std::optional<double> peak;
    if (field["likely"].present()) {
      const double likely = field["likely"].number({low, high});
      peak = high > low ? (likely - low) / (high - low) : 0;
    }
    const Variant lowest = input.alone_at(low, field["low"].path());
    experiment.check(lowest);
    experiment.check(input.alone_at(high, field["high"].path()));
    for (const Change& change : lowest.changes) {
      if (combined && std::find(moved.begin(), moved.end(), change.pointer) != moved.end()) {
        Field(change.value, change.named_at).refuse("duplicate", "names a field that is already varied");
      }
      moved.push_back(change.pointer);
    }
    ranges.push_back({std::move(input), low, high, peak, field.path()});
  }
  return ranges;
}

std::uint64_t read_design_seed(const Field& request) {
  Json simulation = Json::object();
  if (request["seed"].present()) simulation["seed"] = request["seed"].json();
  return read_simulation(Field(simulation, request.path()), 1).seed;
}

Variant variant_within(const std::vector<InputRange>& ranges, const std::vector<double>& shares,
                       const std::string& path) {
  Variant variant{{}, path};
  for (std::size_t i = 0; i < ranges.size(); ++i) {
    const InputRange& range = ranges[i];
    range.input.move_to(std::lerp(range.low, range.high, shares[i]), range.path, variant);
  }
  return variant;
}

}  // namespace wattwhen
