#pragma once

// Which part of a move each of its books depends on.

#include <optional>
#include <vector>

#include "project/ledger.h"

namespace wattwhen {

class Books {
 public:
  explicit Books(const Project& project);

  /// A move with the same entries in one of `kBooks`, and all reset that they do not depend on. Nothing if the book is
  /// empty.
  [[nodiscard]] std::optional<Move> as_seen_by(Book book, const Move& move) const noexcept;

 private:
  /// Of going from one system to another.
  struct Change {
    std::vector<int> aided;  // The components that it adds and that may get aid.
    // The first change that adds just those.
    int aid_from = kReference;
    int aid_to = 0;
    EventStates aid_events{};  // All ones where their aid depends on the event.
    bool uses_application = false;
    bool has_contract = false;
    bool drops_failing = false;
  };

  int systems_;
  int contract_event_;
  int first_without_failing_ = 0;
  std::vector<Change> changes_;  // By the system before, from the reference on, and the one after.
};

}  // namespace wattwhen
