"""The currency to offer for a country. Each has a rough rate to the dollar."""

_BY_COUNTRY = (
    "US USD, GB GBP, CH CHF, AU AUD, NZ NZD, CA CAD, PK PKR, IN INR, BD BDT, LK LKR, NP NPR, "
    "CN CNY, JP JPY, KR KRW, ID IDR, VN VND, TH THB, PH PHP, MY MYR, ZA ZAR, NA NAD, BW BWP, "
    "KE KES, TZ TZS, UG UGX, RW RWF, ET ETB, NG NGN, GH GHS, MU MUR, MA MAD, TN TND, EG EGP, "
    "JO JOD, IL ILS, SA SAR, AE AED, TR TRY, PL PLN, CZ CZK, SE SEK, NO NOK, DK DKK, BR BRL, "
    "MX MXN, CL CLP, CO COP, PE PEN"
)
_EURO = "AT BE CY DE EE ES FI FR GR HR IE IT LT LU LV MT NL PT SI SK"

CURRENCIES = dict.fromkeys(_EURO.split(), "EUR") | dict(map(str.split, _BY_COUNTRY.split(", ")))
