from django.conf import settings
from rest_framework import serializers

from assessments.projects.models import ApiToken, Event, Property, PropertyRole, Role, Standing, User
from assessments.projects.services.invitations import Delivery


class MemberSerializer(serializers.ModelSerializer[User]):
    class Meta:
        model = User
        fields = ["id", "email", "name", "standing", "is_active"]


class NewMemberSerializer(serializers.Serializer[None]):
    email = serializers.EmailField(max_length=254)
    name = serializers.CharField(max_length=200)
    standing = serializers.ChoiceField(Standing.choices)
    language = serializers.ChoiceField(settings.LANGUAGES, required=False, help_text="Left out: write in both.")


class InvitedMemberSerializer(MemberSerializer):
    password_link = serializers.URLField()
    delivery = serializers.ChoiceField(Delivery.choices, help_text="Unless it is `sent`, pass the link on yourself.")

    class Meta(MemberSerializer.Meta):
        fields = [*MemberSerializer.Meta.fields, "password_link", "delivery"]


class TokenSerializer(serializers.ModelSerializer[ApiToken]):
    class Meta:
        model = ApiToken
        fields = ["id", "name", "created_at"]
        read_only_fields = ["created_at"]


class NewTokenSerializer(TokenSerializer):
    token = serializers.CharField(help_text="Shown only this once.")

    class Meta(TokenSerializer.Meta):
        fields = [*TokenSerializer.Meta.fields, "token"]


class PropertySerializer(serializers.ModelSerializer[Property]):
    my_roles = serializers.SerializerMethodField()

    class Meta:
        model = Property
        fields = ["id", "name", "address", "my_roles"]

    def get_my_roles(self, prop: Property) -> list[str]:
        return sorted(held.role for held in prop.roles.all() if held.user_id == self.context["request"].user.pk)


class HeldRoleSerializer(serializers.ModelSerializer[PropertyRole]):
    member = MemberSerializer(source="user")

    class Meta:
        model = PropertyRole
        fields = ["member", "role"]


class RolesSerializer(serializers.Serializer[None]):
    member = serializers.IntegerField()
    roles = serializers.ListField(child=serializers.ChoiceField(Role.choices), help_text="Replaces the member's roles.")


class EventSerializer(serializers.ModelSerializer[Event]):
    by = serializers.CharField(source="by.name")

    class Meta:
        model = Event
        fields = ["at", "by", "action", "subject"]
