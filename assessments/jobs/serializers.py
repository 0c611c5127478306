from rest_framework import serializers

from assessments.jobs.errors import cause_of
from assessments.jobs.models import Job


class JobSerializer(serializers.ModelSerializer[Job]):
    error_cause = serializers.SerializerMethodField()

    class Meta:
        model = Job
        fields = ["state", "steps_done", "steps_total", "error_place", "error_cause"]

    def get_error_cause(self, job: Job) -> str:
        return cause_of(job)
