"""Eclipse SUMO as a rail simulator. It moves the trains, and railloop's own rules signal them."""
