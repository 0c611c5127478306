from django.urls import path

from assessments.process import api as endpoints
from assessments.process import text_views, views

pages = [
    path("organisation/logo/", text_views.logo, name="logo"),
    path("organisation/logo/image/", text_views.logo_image, name="logo-image"),
    path("properties/<int:property_id>/texts/", text_views.texts, name="report-texts"),
    path("properties/<int:property_id>/comments/", views.comments, name="comments"),
    path("properties/<int:property_id>/changes/", views.changes, name="changes"),
    path("runs/<int:run_id>/comments/", views.comment, name="comment"),
    path("threads/<int:thread_id>/resolve/", views.resolve, name="resolve-thread"),
]
api = [
    path("properties/<int:property_id>/texts/", endpoints.TheTexts.as_view(), name="texts"),
    path("properties/<int:property_id>/comments/", endpoints.Threads.as_view(), name="threads"),
    path("runs/<int:run_id>/comments/", endpoints.NewComment.as_view(), name="comment"),
    path("threads/<int:thread_id>/resolve/", endpoints.Resolve.as_view(), name="resolve-thread"),
]
