"""FGDC CSDGM."""
