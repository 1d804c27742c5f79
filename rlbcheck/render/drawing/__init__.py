"""Plans, elevations and charts, as SVG that a page and a PDF can both use."""
