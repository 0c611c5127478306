from django.contrib.auth import views as auth
from django.urls import path, reverse_lazy

from assessments.projects import api as endpoints
from assessments.projects.views import account, organisation, properties

sign_in = auth.LoginView.as_view(template_name="projects/sign_in.html", redirect_authenticated_user=True)
choose_password = auth.PasswordResetConfirmView.as_view(
    template_name="projects/choose_password.html",
    success_url=reverse_lazy("properties"),
    post_reset_login=True,
    post_reset_login_backend="django.contrib.auth.backends.ModelBackend",
)

pages = [
    path("sign-in/", sign_in, name="sign-in"),
    path("sign-out/", auth.LogoutView.as_view(), name="sign-out"),
    path("password/<uidb64>/<token>/", choose_password, name="choose-password"),
    path("language/", account.choose_language, name="language"),
    path("account/", account.account, name="account"),
    path("account/password/", account.change_password, name="change-password"),
    path("account/tokens/", account.create_token, name="create-token"),
    path("account/tokens/<int:token_id>/revoke/", account.revoke_token, name="revoke-token"),
    path("organisation/", organisation.members, name="members"),
    path("organisation/members/<int:member_id>/", organisation.member, name="member"),
    path("organisation/members/<int:member_id>/link/", organisation.password_link, name="password-link"),
    path("organisation/roles/", organisation.roles_overview, name="roles-overview"),
    path("organisation/history/", organisation.history, name="organisation-history"),
    path("properties/new/", properties.create, name="create-property"),
    path("properties/<int:property_id>/edit/", properties.change, name="change-property"),
    path("properties/<int:property_id>/roles/", properties.roles, name="property-roles"),
    path("properties/<int:property_id>/history/", properties.history, name="property-history"),
]
api = [
    path("me/", endpoints.Me.as_view(), name="me"),
    path("tokens/", endpoints.Tokens.as_view(), name="tokens"),
    path("tokens/<int:token_id>/", endpoints.Token.as_view(), name="token"),
    path("members/", endpoints.Members.as_view(), name="members"),
    path("members/<int:member_id>/invitation/", endpoints.Invite.as_view(), name="invite"),
    path("properties/", endpoints.Properties.as_view(), name="properties"),
    path("properties/<int:property_id>/", endpoints.PropertyDetail.as_view(), name="property"),
    path("properties/<int:property_id>/roles/", endpoints.Roles.as_view(), name="roles"),
    path("properties/<int:property_id>/events/", endpoints.Events.as_view(), name="events"),
]
