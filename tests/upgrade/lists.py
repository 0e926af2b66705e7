"""The lists in `first_release.sql`, each with its options and the row whose person was then forgotten."""

from typing import NamedTuple


class StoredList(NamedTuple):
    text: str
    forgotten: str
    options: dict = {}


# Today's code reads these as the first release did.
READ_AS_BEFORE = {
    "keyed": StoredList(
        "ID,Name,Age,Status,Notes\nA1,Ana Prueba,34,Missing,Red coat\nA2,Luis Ejemplo,8,Found,\nA3,Eva Olvido,61,,\n",
        "Olvido",
    ),
    "keyless": StoredList(
        "N°,Nombre,Edad,Sexo,Fecha\n1,Inés Muestra,20,F,24/06/2026\n2,Raúl Ensayo,41,M,25/06/2026\n"
        "3,Sol Borrada,52,F,25/06/2026\n",
        "Borrada",
        {"language": "es", "region": "VE", "status": "believed_alive"},
    ),
    "composed_status": StoredList(
        "Name,Status\nUna Specimen,Found safe at the Civic Center\nVic Specimen,Missing\nWes Elided,Missing\n", "Elided"
    ),
    "pfif_names": StoredList(
        "person_record_id,full_name,age,status\n1,Ida Modelo,30,believed_missing\n2,Max Tachado,44,believed_missing\n",
        "Tachado",
    ),
}

# Today's code recognises a column in each of these, or reads a value, as the first release did not.
READ_ANEW = {
    "half_name": StoredList(
        "Family name,Personal name,Age,Status\nTestwood,Abe,38,Missing\nTestwood,Bea,35,Missing\n"
        "Sampleby,Cora,9,Missing\nSampleby,Dora,9,Missing\nMockridge,Cy,70,Safe\n",
        "Mockridge",
    ),
    "more_facts": StoredList(
        "Name,Biological Sex,Age at Missing,Status\nAl Fakeley,Male,30,Missing\nAl Fakeley,Male,60,Safe\n"
        "Di Quillby,Female,22,Missing\nEd Erasmo,Male,47,Missing\n",
        "Erasmo",
    ),
    "new_key": StoredList(
        "Xq Case Number,Name,Status\nK-1,Flo Ashgrove,Missing\nK-2,Gus Drummel,Missing\nK-3,Hal Vanito,Missing\n",
        "Vanito",
    ),
    "age_unit": StoredList(
        "Name,Age,Age unit,Status\nIvy Penhallow,8,Months,Missing\nJo Penhallow,45,Years,Missing\n"
        "Kit Perdido,20,Days,Missing\n",
        "Perdido",
    ),
    "national_key": StoredList(
        "id,name,age\n900000019,Sami Tajribi,43\n900000027,Layla Wahmi,12\n400000030,Karim Mansi,5\n", "Mansi"
    ),
    "ditto": StoredList(
        "City,Name,Age\nMocktown,Lee Fictive,72\n〃,May Fictive,under 10\n〃,Ned Oblivo,33\n", "Oblivo"
    ),
    "markup": StoredList(
        "Name,Age,Status\n**Oda Inventada**,30,Missing\n<b>Pia Supuesta</b>,40,Missing\n*Rui Apagado*,50,Missing\n",
        "Apagado",
    ),
    "new_language": StoredList(
        "Name,Vorname,Alter,Geschlecht,Wohnort\nProbst,Anke,34,w,Altdorf\nProbst,Bernd,36,m,Altdorf\n"
        "Getilgt,Carl,50,m,Neudorf\n",
        "Getilgt",
    ),
    "bikram_sambat": StoredList(
        "Name,Date of birth\nHari Namuna,2015-04-12\nSita Namuna,2018-01-20\nGita Metiyo,2012-02-02\n",
        "Metiyo",
        {"language": "ne"},
    ),
    "buddhist_era": StoredList(
        "Name,Date of birth\nMali Tuayang,14/3/2523\nNiran Tuayang,15/3/2530\nPim Lopthing,16/3/2540\n",
        "Lopthing",
        {"region": "TH"},
    ),
    "year_first": StoredList(
        "Name,Date of birth\nAki Mihon,24/01/02\nBun Mihon,23/05/06\nChie Keshita,22/03/04\n",
        "Keshita",
        {"language": "ja"},
    ),
    "birth_in_parts": StoredList(
        "Name,Year of birth,Month of birth,Day of birth\nQuin Partly,1961,3,4\nRae Partly,1970,5,6\n"
        "Sol Struck,1980,7,8\n",
        "Struck",
    ),
    "more_words": StoredList(
        'Name,Age\nTea Supuesta,entre 40 y 45\n"1. Uma Supuesta, ubicadas",newborn\n"2. Val Quitada, ubicadas",7\n',
        "Quitada",
    ),
}

LISTS = READ_AS_BEFORE | READ_ANEW
