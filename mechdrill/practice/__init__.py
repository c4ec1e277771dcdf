"""Attempts at questions, and what a student submits to them."""
