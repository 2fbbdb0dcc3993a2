"""What is made from the marts: explanations, exports, the report and the docs site."""
