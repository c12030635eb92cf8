from django.urls import path
from django.views.generic import RedirectView

urlpatterns = [path("own-drills/", RedirectView.as_view(url="/"), name="own-drills")]
