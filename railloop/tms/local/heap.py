"""A binary heap in a fixed array. `heapq` needs a list, and compiled lists need an allocator."""

from railloop.tms.local.search_state import Records, kernel


@kernel
def push(state: Records, heap: Records, key: float, item: int) -> None:
    place = state.queued
    state.queued += 1
    while place and heap[(place - 1) >> 1].key > key:
        parent = (place - 1) >> 1
        heap[place].key, heap[place].item = heap[parent].key, heap[parent].item
        place = parent
    heap[place].key, heap[place].item = key, item


@kernel
def pop(state: Records, heap: Records) -> int:
    """The item with the least key."""
    least: int = heap[0].item
    state.queued -= 1
    key, item = heap[state.queued].key, heap[state.queued].item
    place, child = 0, 1
    while child < state.queued:
        if child + 1 < state.queued and heap[child + 1].key < heap[child].key:
            child += 1
        if heap[child].key >= key:
            break
        heap[place].key, heap[place].item = heap[child].key, heap[child].item
        place, child = child, 2 * child + 1
    heap[place].key, heap[place].item = key, item
    return least
