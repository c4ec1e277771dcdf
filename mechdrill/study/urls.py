from django.urls import path

from mechdrill.study import views

app_name = "study"
urlpatterns = [
    path("study/", views.today_page, name="today"),
    path("study/next/", views.next_question, name="next"),
    path("study/mistakes/", views.mistakes, name="mistakes"),
    path("study/mistakes/<uuid:pk>/", views.keep_note, name="note"),
    path("study/mastery/", views.mastery_page, name="mastery"),
    path("mock-exams/", views.mock_exams, name="mocks"),
    path("mock-exams/<uuid:pk>/", views.mock_exam, name="mock"),
]
