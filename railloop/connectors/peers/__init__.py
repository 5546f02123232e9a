"""The peer protocol, apart from its transports. See docs/peers.md."""
