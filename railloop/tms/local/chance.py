"""Random numbers that are the same compiled or not, and on every machine (Park and Miller's generator)."""

from railloop.tms.local.search_state import Records, kernel

_MODULUS = 2**31 - 1


@kernel
def uniform(state: Records) -> float:
    """Between 0 and 1, and neither."""
    state.random = state.random * 48_271 % _MODULUS
    share: float = state.random / _MODULUS
    return share


@kernel
def below(state: Records, count: int) -> int:
    return int(uniform(state) * count)
