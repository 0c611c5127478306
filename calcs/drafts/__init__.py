"""Help with a building file that is still being written, and may be incomplete or faulty anywhere."""

from calcs.drafts.examination import Examination, Fault, examine
from calcs.drafts.rooms import open_rooms

__all__ = ["Examination", "Fault", "examine", "open_rooms"]
