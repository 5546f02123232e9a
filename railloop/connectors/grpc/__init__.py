"""The peer protocol over gRPC. `peer.proto` defines it for both transports."""
