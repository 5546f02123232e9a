import pytest


@pytest.fixture(params=["zeromq", "grpc"])
def transport(request):
    return request.param
