"""Everything in Rootprint that needs neither Streamlit nor HTTP.

Its packages are floors, and each imports only those below it; docs/architecture.md lists them in order.
"""
