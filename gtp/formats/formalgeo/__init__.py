"""Problems of the FormalGeo data sets, one to a JSON file."""
