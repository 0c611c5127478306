import django.db.models.deletion
import django.utils.timezone
from django.conf import settings
from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("jobs", "0001_initial"),
        ("projects", "0001_initial"),
        ("survey", "0001_initial"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name="Run",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("number", models.PositiveIntegerField()),
                ("edition", models.PositiveIntegerField()),
                ("engine", models.CharField(max_length=40)),
                ("packed_input", models.BinaryField()),
                ("input_sha256", models.CharField(max_length=64)),
                ("started_at", models.DateTimeField(default=django.utils.timezone.now)),
                (
                    "job",
                    models.OneToOneField(on_delete=django.db.models.deletion.PROTECT, related_name="+", to="jobs.job"),
                ),
                (
                    "property",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="runs", to="projects.property"
                    ),
                ),
                (
                    "revision",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to="survey.revision"
                    ),
                ),
                (
                    "started_by",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to=settings.AUTH_USER_MODEL
                    ),
                ),
            ],
            options={
                "ordering": ["-number"],
            },
        ),
        migrations.CreateModel(
            name="Result",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("packed", models.BinaryField()),
                (
                    "run",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.PROTECT, related_name="result", to="scenarios.run"
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="Scenario",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("key", models.TextField()),
                ("name", models.TextField(blank=True)),
                ("added_storeys", models.IntegerField()),
                ("storey_height_m", models.FloatField()),
                ("storey_weight_kN_m2", models.FloatField()),
                ("imposed_kN_m2", models.FloatField()),
                ("category", models.CharField(blank=True, max_length=10)),
                ("span_deg", models.FloatField(blank=True, null=True)),
                ("supports", models.JSONField(blank=True, null=True)),
                ("ring_beam_kN_m", models.FloatField(blank=True, null=True)),
                ("roof_weight_kN_m2", models.FloatField()),
                ("roof_pitch_deg", models.FloatField(blank=True, null=True)),
                ("roof_span_deg", models.FloatField(blank=True, null=True)),
                ("roof_supports", models.JSONField(blank=True, null=True)),
                ("anchorage", models.JSONField(blank=True, null=True)),
                (
                    "property",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="scenarios", to="projects.property"
                    ),
                ),
            ],
            options={
                "ordering": ["added_storeys", "pk"],
            },
        ),
        migrations.CreateModel(
            name="ScenarioResult",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("position", models.PositiveIntegerField()),
                ("key", models.TextField()),
                ("name", models.TextField(blank=True)),
                ("added_storeys", models.PositiveIntegerField()),
                ("verdict", models.CharField(max_length=20)),
                ("conditions", models.JSONField()),
                ("summary", models.JSONField()),
                ("packed", models.BinaryField()),
                (
                    "run",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="outcomes", to="scenarios.run"
                    ),
                ),
            ],
            options={
                "ordering": ["position"],
            },
        ),
        migrations.CreateModel(
            name="Calculation",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("position", models.PositiveIntegerField()),
                ("packed", models.BinaryField()),
                (
                    "outcome",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="calculations",
                        to="scenarios.scenarioresult",
                    ),
                ),
            ],
        ),
        migrations.AddConstraint(
            model_name="run",
            constraint=models.UniqueConstraint(fields=("property", "number"), name="run_numbered_once"),
        ),
        migrations.AddConstraint(
            model_name="scenario",
            constraint=models.UniqueConstraint(fields=("property", "key"), name="scenario_named_once"),
        ),
        migrations.AddConstraint(
            model_name="scenarioresult",
            constraint=models.UniqueConstraint(fields=("run", "position"), name="scenario_result_once"),
        ),
        migrations.AddConstraint(
            model_name="calculation",
            constraint=models.UniqueConstraint(fields=("outcome", "position"), name="calculation_once"),
        ),
    ]
