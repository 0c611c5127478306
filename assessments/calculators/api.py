"""API: calculators."""

from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework.request import Request
from rest_framework.response import Response

from assessments.calculators.serializers import CalculationSerializer, CalculatorSerializer, DefinitionSerializer
from assessments.calculators.services import access_calculator, calculate, calculators_of
from assessments.projects.api_base import Endpoint


class Calculators(Endpoint):
    serializer_class = CalculatorSerializer

    @extend_schema(responses=CalculatorSerializer(many=True))
    def get(self, request: Request) -> Response:
        """Every calculator."""
        return self.many(calculators_of(self.user))


class CalculatorDetail(Endpoint):
    serializer_class = DefinitionSerializer

    def get(self, request: Request, name: str) -> Response:
        """A calculator's inputs, with labels in the language of the request."""
        return self.one(access_calculator(self.user, name))

    @extend_schema(request={"application/json": OpenApiTypes.OBJECT}, responses=CalculationSerializer)
    def post(self, request: Request, name: str) -> Response:
        """Run it on a JSON object of inputs. Nothing is stored. A qualified engineer answers for the result."""
        # Unparsed, so that the engine names any fault, such as a key that is given twice.
        result, _outputs = calculate(access_calculator(self.user, name), request._request.body)
        return Response(result)
