// The queries that one process has been asked, in case a later failure turns out to need one.
#pragma once

#include <array>
#include <memory>

#include "oracle/operations/query.hpp"

namespace gbref::differential {

// A copy is cheap, and keeps the history as it was then. Only one copy may be added to.
class History {
 public:
  static constexpr std::size_t least_kept = 1000;

  void add(const Query& query) {
    if (!list_) list_ = std::make_shared<List>();
    if (size_ == list_->size()) {
      auto newer = std::make_shared<List>();
      std::copy(list_->begin() + least_kept, list_->end(), newer->begin());
      list_ = std::move(newer);
      size_ = least_kept;
    }
    (*list_)[size_++] = std::make_shared<const Query>(query);
  }

  std::size_t size() const { return size_; }
  // The most recent ones, in their sequence.
  std::vector<Query> last(std::size_t count) const {
    std::vector<Query> queries;
    for (std::size_t k = size_ - std::min(count, size_); k < size_; ++k)
      queries.push_back(*(*list_)[k]);
    return queries;
  }

 private:
  // It never moves, so another thread may read a copy while this one grows.
  using List = std::array<std::shared_ptr<const Query>, 2 * least_kept>;
  std::shared_ptr<List> list_;
  std::size_t size_ = 0;
};

}  // namespace gbref::differential
