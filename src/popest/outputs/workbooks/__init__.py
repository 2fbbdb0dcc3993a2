"""The workbooks, laid out as agencies publish: areas down, dates across, indented by level."""
