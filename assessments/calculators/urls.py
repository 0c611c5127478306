from django.urls import path

from assessments.calculators import api as endpoints
from assessments.calculators import views

pages = [
    path("calculators/", views.calculators, name="calculators"),
    path("calculators/<str:name>/", views.calculator, name="calculator"),
]
api = [
    path("calculators/", endpoints.Calculators.as_view(), name="calculators"),
    path("calculators/<str:name>/", endpoints.CalculatorDetail.as_view(), name="calculator"),
]
