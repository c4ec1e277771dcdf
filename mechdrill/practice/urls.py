from django.urls import path

from mechdrill.practice import browsing, guides, report_views, views

app_name = "practice"
urlpatterns = [
    path("", browsing.topics, name="topics"),
    path("formulas/", browsing.formulas, name="formulas"),
    path("question-format/", guides.guide, {"name": "question-format"}, name="question-format"),
    path("help/", guides.index, name="help"),
    path("help/<slug:name>/", guides.guide, name="guide"),
    path("help/figures/<slug:figure>.svg", guides.gallery_figure, name="guide-figure"),
    path("questions/<slug:slug>/start/", views.start, name="start"),
    path("attempts/", views.history, name="history"),
    path("attempts/<uuid:pk>/", views.attempt, name="attempt"),
    path("attempts/<uuid:pk>/answer/", views.answer, name="answer"),
    path("attempts/<uuid:pk>/working/", views.check_working, name="working"),
    path("attempts/<uuid:pk>/lines/", views.write_lines, name="lines"),
    path("attempts/<uuid:pk>/self-marks/", views.self_mark, name="self-mark"),
    path("attempts/<uuid:pk>/report/", views.report_problem, name="file-report"),
    path("reports/", report_views.reports, name="reports"),
    path("reports/<int:pk>/", report_views.report, name="report"),
]
