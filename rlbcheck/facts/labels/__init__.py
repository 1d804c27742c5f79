"""What documents call each fact: a noun for a number or a word, and a statement for true or false."""
