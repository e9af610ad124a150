"""What the printed records are built from: text, tables and the page around them."""
