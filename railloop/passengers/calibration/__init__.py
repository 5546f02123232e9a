"""From recorded movements and rides to the parameters of dwell models. See docs/dwell.md."""
