-- Copies are sought of the rows that a new file leaves out, unless a row is only in doubt and its day has passed.
{% from "comparison/passed_doubts.sql" import passed_doubts %}

{% macro left_out_rows() %}
    from verdicts
    where not is_merged and not is_changed and (is_superseded or doubt not in {{ passed_doubts() }})
{% endmacro %}
