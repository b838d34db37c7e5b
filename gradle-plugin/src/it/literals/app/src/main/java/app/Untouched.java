package app;

class Untouched {}
