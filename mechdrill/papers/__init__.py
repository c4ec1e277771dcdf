"""Printed papers, answer sheets and exports to an LMS, all made by bulk jobs."""
