from django.contrib import admin
from django.contrib.auth.admin import UserAdmin

from mechdrill.accounts.models import User


@admin.register(User)
class AccountAdmin(UserAdmin):  # type: ignore[type-arg]
    list_display = ("username", "email", "is_visitor", "is_instructor", "is_staff", "last_login")
    fieldsets = (*(UserAdmin.fieldsets or ()), (None, {"fields": ["is_instructor"]}))
    list_filter = ("is_visitor", "is_staff", "is_active")
