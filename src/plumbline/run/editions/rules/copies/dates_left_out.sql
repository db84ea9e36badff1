-- Copies are sought only between the first and last dates of the rows that are left out.
{% from "copies/left_out_rows.sql" import left_out_rows %}

select min(date), max(date), count(*)
{{ left_out_rows() }}
