// The queries that one process has been asked, in case a later failure turns out to need one.
#pragma once

#include <memory>

#include "oracle/operations/query.hpp"

namespace gbref::differential {

// A copy is cheap, and keeps the history as it was then. Only one copy may be added to.
class History {
 public:
  static constexpr std::size_t least_kept = 1000;

  void add(const Query& query) {
    if (!list_ || size_ == 2 * least_kept) {
      list_ = list_ ? std::make_shared<List>(list_->begin() + least_kept, list_->end())
                    : std::make_shared<List>();
    }
    list_->push_back(std::make_shared<const Query>(query));
    size_ = list_->size();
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
  using List = std::vector<std::shared_ptr<const Query>>;
  std::shared_ptr<List> list_;
  std::size_t size_ = 0;
};

}  // namespace gbref::differential
