"""Faults that have been corrected, and that can make a release from before then replay differently."""

from dataclasses import dataclass

from plumbline.project import FAMILIES
from plumbline.reading.limits import ROW_BITS


@dataclass(frozen=True)
class Correction:
    name: str
    families: tuple[str, ...]
    effect: str
    applies: str  # a query of the replay's warehouse, which has a row if the correction touched it


DAILY = ("reit", "alt_income")
DROPPED = f"""from raw.dropped_rows join raw.files as own on row_id >> {ROW_BITS} = own.file_id
    join raw.files as later on edition_id = later.file_id"""
CORRECTIONS = (
    Correction(
        "later_arrival",
        FAMILIES,
        "where files disagree, the one that arrived later wins, and no longer the one whose data reach further",
        """from raw.files as earlier join raw.files as later using (feed)
        where later.first_used > earlier.first_used and coalesce(later.reaches, '-infinity') < earlier.reaches""",
    ),
    Correction(
        "editions",
        FAMILIES,
        "a file saved over an earlier one supersedes the rows that it leaves out",
        "from audit.notices where message like '% supersedes % rows of %'",
    ),
    Correction(
        "retraction",
        FAMILIES,
        "a restatement retracts a value that should not exist",
        "from record.levels where level is null",
    ),
    Correction(
        "published_holdings",
        DAILY,
        "new values price the published holdings, which late news no longer rewrites",
        """from marts.index_estimates where abs(drift) > 1e-7""",
    ),
    Correction(
        "filing_jumps",
        DAILY,
        "a filing that jumps is set aside, and a share count that was already split is not split again",
        """select 1 from intermediate.int_daily__filing_jumps
        union all select 1 from staging.stg_filings as filings join intermediate.int_daily__split_factors as splits
            on filings.security_id = splits.security_id and splits.date between filings.period_end and filings.filed_on""",
    ),
    Correction(
        "corporate_actions",
        DAILY,
        "events on one day all apply, rights and a merger's survivor keep their weight, a replacement must trade, "
        "and a company can list again",
        """select 1 from intermediate.int_daily__events
            where action in ('rights', 'spin_off', 'special_dividend')
        union all select 1 from intermediate.int_daily__exits""",
    ),
    Correction(
        "sec_facts",
        DAILY,
        "preferred equity is its liquidation preference, and a cover page's typo is not used",
        "from raw.files where read_as like 'SEC companyfacts%'",
    ),
    Correction(
        "sec_liabilities",
        DAILY,
        "a filer that gives no total of liabilities has its assets less all its equity, temporary equity included",
        "from raw.files where read_as like 'SEC companyfacts%'",
    ),
    Correction(
        "fund_books",
        ("funds",),
        "a deal counts once, a sold property stays sold, types go by their usual names, segments' contributions are "
        "linked, and their secrecy is decided by rank",
        "from raw.property_quarters",
    ),
    Correction(
        "fund_membership",
        ("funds",),
        "a fund that a release left out is still an entrant, and leverage leaves out a debt that is only partly known",
        """select 1 from intermediate.int_funds__standing where was_published_without
        union all select 1 from intermediate.int_funds__tests join intermediate.int_funds__reports as reports
            using (fund_id, period_end) where debt is null and reports.fund_debt is not null""",
    ),
    Correction(
        "repeated_rows",
        ("home", "commercial"),
        "a sale that several files repeat counts once towards whether its month has arrived",
        "from audit.excluded_rows where reason = 'duplicate'",
    ),
    Correction(
        "settled_editions",
        FAMILIES,
        "a row that an edition leaves out is gone from every edition before it, and not only from the last",
        "from raw.editions",
    ),
    Correction(
        "changed_baskets",
        ("commercial",),
        "a basket that late data have changed links on the last published month",
        "from intermediate.int_commercial__changed_baskets",
    ),
    Correction(
        "catch_up",
        DAILY,
        "a corrected close is the next value's catch-up, and no part of a contribution",
        "from record.levels where catch_up <> 0",
    ),
    Correction(
        "unlikely_filings",
        DAILY,
        "a first filing must fit the company's price, and only a decision confirms a filing in other units",
        "from intermediate.int_daily__filing_jumps",
    ),
    Correction(
        "repeated_dividends",
        DAILY,
        "a dividend that is given again a few days later counts once",
        "from intermediate.int_daily__events where action = 'repeated_dividend'",
    ),
    Correction(
        "filled_days",
        DAILY,
        "a day that is published after later ones links on the day before it",
        "from record.decisions where action = 'withhold'",
    ),
    Correction(
        "whole_values",
        FAMILIES,
        "a restatement compares all that was frozen with a value, and waits for provisional periods",
        "from staging.stg_published_levels where reopened_by is not null",
    ),
    Correction(
        "security_ids",
        DAILY,
        "security ids ignore case",
        """from (select distinct security_id from raw.prices union select security_id from raw.securities
            union select security_id from raw.filings union select security_id from raw.corporate_actions)
        select 1 group by upper(security_id) having count(*) > 1""",
    ),
    Correction(
        "descriptive_columns",
        ("home", "commercial"),
        "a sale whose year built or floor area cannot be read is used without it, and is no longer set aside",
        "from audit.notices where message like '% is left empty where it cannot be read, %'",
    ),
    Correction(
        "editions_together",
        FAMILIES,
        "when two files that once had the same name are saved together, each is compared with its own earlier edition",
        "from raw.files select 1 group by feed, saved_as, first_used having count(distinct sha256) > 1",
    ),
    Correction(
        "local_sale_ids",
        ("home",),
        "a sale_id means something only within its register, or else its market",
        """from intermediate.int_home__sales select 1 where sale_id is not null
        group by sale_id having count(distinct (area_code, register)) > 1""",
    ),
    Correction(
        "claimed_areas",
        ("home",),
        "an area that a market has in another currency or country is not in a seeded market",
        "from intermediate.int_home__claimed_areas where not is_published",
    ),
    Correction(
        "deeds",
        ("home",),
        "a deed shows several dwellings with or without a property id, and one dwelling on it is one sale",
        """from intermediate.int_home__shared_deeds as deeds join intermediate.int_home__sales as sales using (row_id)
        select 1 group by deeds.area_code, deeds.deed_id
        having max(parcel_dwellings) > 1 or count(property_id) < count(*) or count(distinct deeds.sale_date) > 1""",
    ),
    Correction(
        "written_dates",
        FAMILIES,
        "days and months that a spreadsheet swapped are swapped back, a workbook's day numbers may count from 1904, "
        "and month names in other languages are read",
        """select 1 from raw.files where regexp_matches(read_as, '1904 date system|month names in another language')
        union all select 1 from audit.notices where message like '% seems to have swapped day and month in %'""",
    ),
    Correction(
        "reach_of_answers",
        FAMILIES,
        "an answer about one file no longer settles a much shorter one, a moved action, another answer's file, "
        "or a gap before its own first day",
        "from raw.answers",
    ),
    Correction(
        "split_editions",
        FAMILIES,
        "when a list is split into several files or sheets, each of them is set against the earlier rows of its dates",
        "from raw.dropped_rows where edition_id not in (select edition_id from raw.editions)",
    ),
    Correction(
        "merged_places",
        FAMILIES,
        "a correction keeps its place when a file that repeats it takes the place of the file that had it",
        "from raw.resent_rows semi join raw.merged_rows using (feed, step)",
    ),
    Correction(
        "figures_taken_back",
        FAMILIES,
        "a file that mostly goes back to earlier figures is asked about, and wins if it is said to replace",
        """from raw.dropped_rows select 1 where doubt = 'goes_back'
        union all from raw.decisions select 1 where action = 'replaces_file'""",
    ),
    Correction(
        "paged_editions",
        FAMILIES,
        "a row that is left out near the break between two sheets or members no longer stays in use unasked",
        "from raw.dropped_rows join raw.files on edition_id = file_id where part <> ''",
    ),
    Correction(
        "dropped_together",
        FAMILIES,
        "a row that is left out no longer stays in use through a file that came at the same time and gave way",
        f"{DROPPED} where own.first_used = later.first_used",
    ),
    Correction(
        "restored_rows",
        FAMILIES,
        "a row that a correction restored stays in use when the list that dropped it comes again without it",
        f"{DROPPED} where later.first_used > own.first_used + 1",
    ),
    Correction(
        "moved_and_added",
        FAMILIES,
        "a row that a plain edition moved no longer counts twice if that edition is said to add",
        "from raw.dropped_rows semi join (from raw.answers where answer = 'adds') using (feed, step) where is_moved",
    ),
    Correction(
        "forerunners",
        FAMILIES,
        "a file is set against the right one of its source's earlier files, and none drops another's rows unasked "
        "where their order is not known",
        """select 1 from raw.files semi join raw.dropped_rows using (feed)
        group by feed, first_used having count(distinct reading) > 1
        union all select 1 from raw.answers""",
    ),
)
