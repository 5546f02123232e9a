"""The part of a layout that a simulator is given as it was written."""

from railloop.schemas.fields import Duration, Settings


class Signalling(Settings):
    """The fixed parts of a blocking time. Approach and clearing follow from how the train runs."""

    setup_s: Duration = 4
    sight_s: Duration = 6
    release_s: Duration = 3
