"""Menus, forms and questions, drawn over the view."""
