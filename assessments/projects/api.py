"""API: accounts, tokens, properties and roles."""

from drf_spectacular.utils import extend_schema
from rest_framework.authentication import BasicAuthentication, SessionAuthentication
from rest_framework.request import Request
from rest_framework.response import Response

from assessments.projects import access, serializers
from assessments.projects.api_base import Endpoint
from assessments.projects.services import account, invitations, members, properties


class Me(Endpoint):
    serializer_class = serializers.MemberSerializer

    def get(self, request: Request) -> Response:
        """The account that the token belongs to."""
        return self.one(self.user)


class Tokens(Endpoint):
    # A password, not a token: a leaked token must not be able to outlive its own revocation.
    authentication_classes = [BasicAuthentication, SessionAuthentication]
    serializer_class = serializers.TokenSerializer

    @extend_schema(operation_id="tokens_list", responses=serializer_class(many=True))
    def get(self, request: Request) -> Response:
        """Your tokens. Sign in with e-mail address and password."""
        return self.many(self.user.tokens.all())

    @extend_schema(responses={201: serializers.NewTokenSerializer})
    def post(self, request: Request) -> Response:
        """Make a token. Sign in with e-mail address and password."""
        token, secret = account.create_token(by=self.user, **self.valid(self.serializer_class))
        return Response({**self.get_serializer(token).data, "token": secret}, status=201)


class Token(Endpoint):
    serializer_class = serializers.TokenSerializer

    def delete(self, request: Request, token_id: int) -> Response:
        """Revoke a token."""
        account.revoke_token(token_id, by=self.user)
        return Response(status=204)


class Members(Endpoint):
    serializer_class = serializers.MemberSerializer

    @extend_schema(responses=serializer_class(many=True))
    def get(self, request: Request) -> Response:
        """The organisation's members. Staff only."""
        access.require_staff(self.user)
        return self.many(self.user.organisation.members.all())

    @extend_schema(request=serializers.NewMemberSerializer, responses={201: serializers.InvitedMemberSerializer})
    def post(self, request: Request) -> Response:
        """Add a member, and invite them by e-mail. Administrators only."""
        access.require_administrator(self.user)
        member = members.add_member(by=self.user, **self.valid(serializers.NewMemberSerializer))
        return _invited(request, member.pk, 201)


class Invite(Endpoint):
    serializer_class = serializers.InvitedMemberSerializer

    @extend_schema(request=None)
    def post(self, request: Request, member_id: int) -> Response:
        """Send a member a new link with which to choose a password. Administrators only."""
        return _invited(request, member_id, 200)


def _invited(request: Request, member_id: int, status: int) -> Response:
    sent = invitations.invite(member_id, by=access.signed_in(request), absolute=request.build_absolute_uri)
    member = serializers.MemberSerializer(sent.member).data
    return Response({**member, "password_link": sent.link, "delivery": sent.delivery}, status=status)


class Properties(Endpoint):
    serializer_class = serializers.PropertySerializer

    @extend_schema(operation_id="properties_list", responses=serializer_class(many=True))
    def get(self, request: Request) -> Response:
        """The properties on which you have a role."""
        return self.many(access.properties_of(self.user))

    @extend_schema(responses={201: serializer_class})
    def post(self, request: Request) -> Response:
        """Create a property, with yourself as its consultant."""
        access.require_staff(self.user)
        return self.one(properties.create_property(by=self.user, **self.valid(self.serializer_class)), 201)


class PropertyDetail(Endpoint):
    serializer_class = serializers.PropertySerializer

    def get(self, request: Request, property_id: int) -> Response:
        """One property."""
        return self.one(access.access_property(self.user, property_id, access.ANYONE))

    def put(self, request: Request, property_id: int) -> Response:
        """Change name and address. Earlier runs become out of date."""
        return self.one(properties.change_property(property_id, by=self.user, **self.valid(self.serializer_class)))


class Roles(Endpoint):
    serializer_class = serializers.HeldRoleSerializer

    @extend_schema(responses=serializer_class(many=True))
    def get(self, request: Request, property_id: int) -> Response:
        """Who has which role. For the property's consultants, and administrators."""
        return self.many(access.access_roles(self.user, property_id).roles.select_related("user"))

    @extend_schema(request=serializers.RolesSerializer, responses={204: None})
    def put(self, request: Request, property_id: int) -> Response:
        """Set one member's roles."""
        given = self.valid(serializers.RolesSerializer)
        properties.set_roles(property_id, by=self.user, member_id=given["member"], roles=given["roles"])
        return Response(status=204)


class Events(Endpoint):
    serializer_class = serializers.EventSerializer

    @extend_schema(responses=serializer_class(many=True))
    def get(self, request: Request, property_id: int) -> Response:
        """The audit trail, newest first."""
        return self.many(access.access_property(self.user, property_id, access.ENGINEERS).events.select_related("by"))
