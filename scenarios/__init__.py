"""The problem: a `Scenario`, its distances, and the files that it comes from.

A file goes through `load`: `text` decodes it, one of the `readers` makes a draft of it, and `drafts`
applies the read options. The reader of tables is the largest, and has `tables` to itself.
"""
