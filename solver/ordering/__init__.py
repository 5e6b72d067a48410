"""Putting one route's stops in their shortest order."""
